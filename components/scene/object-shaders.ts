// The warp happens here, so no geometry is rebuilt when a slider moves.
export const VERTEX_SHADER = /* glsl */ `
  uniform mat4 warp;
  uniform mat4 sidePlanes;
  uniform mat4 depthPlanes;
  uniform vec3 groundA;
  uniform vec3 groundB;
  attribute vec4 tint;
  varying vec4 vSides;
  varying vec4 vDepths;
  varying vec4 vWarped;
  varying vec4 vTint;
  varying vec2 vUv;

  void main() {
    vec4 point = vec4(position, 1.0);
    vSides = sidePlanes * point;
    vDepths = depthPlanes * point;
    vWarped = warp * point;
    vTint = vec4(mix(mix(groundA, groundB, tint.r), tint.rgb, tint.a), tint.a);
    vUv = uv;
    #ifdef PICTURE
      gl_Position = vWarped;
    #else
      gl_Position = projectionMatrix * modelViewMatrix * vWarped;
    #endif
  }
`;

// vDepths holds the distances inside the near and far planes, the linear depth, and the distance past the eye's plane.
// vTint.a is 0 for ground and 1 for objects.
export const FRAGMENT_SHADER = /* glsl */ `
  uniform bool isMirrored;
  varying vec4 vSides;
  varying vec4 vDepths;
  varying vec4 vWarped;
  varying vec4 vTint;
  varying vec2 vUv;

  void main() {
    vec2 pixelsFromEdge = min(vUv, 1.0 - vUv) / max(fwidth(vUv), 1e-6);
    float edge = vTint.a * (1.0 - smoothstep(0.4, 1.4, min(pixelsFromEdge.x, pixelsFromEdge.y)));
    bool isInterior = vTint.a > 0.5 && gl_FrontFacing == isMirrored;
    vec3 colour = vTint.rgb * (isInterior ? 0.62 : 1.0) * (1.0 - 0.3 * edge);
    float opacity = 1.0;

    #ifdef PICTURE
      // The matrix has already clipped. Linear depth keeps this picture free of z-fighting at any n and f.
      gl_FragDepth = clamp(vDepths.z, 0.0, 1.0);
    #else
      bool isInside = all(greaterThanEqual(vSides, vec4(0.0))) && vDepths.x >= 0.0 && vDepths.y >= 0.0;
      #ifdef GHOST
        if (isInside || vDepths.w <= 0.0 || vWarped.w <= 0.0) discard;
        vec3 reach = abs(vWarped.xyz / vWarped.w);
        opacity = (mix(0.3, 0.13, vTint.a) + 0.25 * edge) * (1.0 - smoothstep(1.05, 1.7, max(reach.x, max(reach.y, reach.z))));
      #else
        if (!isInside) discard;
      #endif
      // The ground lies behind everything, so that it never hides an edge of the volume.
      gl_FragDepth = vTint.a > 0.5 ? gl_FragCoord.z : 0.9999;
    #endif
    gl_FragColor = vec4(colour, opacity);
  }
`;
