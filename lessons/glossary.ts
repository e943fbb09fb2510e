export interface Term {
  readonly term: string;
  readonly alsoCalled: readonly string[];
  readonly meaning: string;
}

const term = (name: string, alsoCalled: string, meaning: string): Term => ({
  term: name,
  alsoCalled: alsoCalled.split('; '),
  meaning,
});

export const GLOSSARY: readonly Term[] = [
  term('Aspect', 'aspect ratio', 'The window’s width divided by its height.'),
  term(
    'Canonical volume',
    'canonical view volume; normalised view volume; NDC cube; canonical parallel space',
    'The fixed box that every camera’s view volume is mapped to.',
  ),
  term(
    'Clip coordinates',
    'clip space; homogeneous coordinates',
    'The four numbers that the projection matrix gives, before the divide.',
  ),
  term('Clipping', 'frustum clipping', 'Cutting away what lies outside the view volume.'),
  term('Depth buffer', 'z-buffer', 'The depth stored for each pixel, which decides what is in front.'),
  term(
    'Eye',
    'centre of projection (COP); projection reference point; viewpoint',
    'The point where all the projectors of a perspective camera meet.',
  ),
  term('Far plane', 'back plane; yon plane', 'The plane beyond which nothing is drawn.'),
  term('Field of view', 'fovy; θ; viewing angle', 'The angle at the eye between the bottom and top planes.'),
  term(
    'Gaze',
    'view plane normal (VPN); look direction; forward',
    'The direction in which the camera looks.',
  ),
  term(
    'NDC',
    'normalised device coordinates; normalised projection coordinates',
    'Clip coordinates after the divide by w.',
  ),
  term('Near plane', 'front plane; hither plane', 'The plane in front of which nothing is drawn.'),
  term(
    'Object space',
    'model space; local space; modelling coordinates',
    'The coordinates that an object was built in.',
  ),
  term(
    'Oblique projection',
    'cavalier; cabinet (two special cases)',
    'A parallel projection whose projectors meet the view plane at a slant.',
  ),
  term(
    'Off-axis frustum',
    'asymmetric frustum; oblique frustum; off-centre projection',
    'A frustum whose window is not centred on the gaze.',
  ),
  term(
    'Orthographic projection',
    'orthogonal projection',
    'A parallel projection whose projectors are perpendicular to the view plane.',
  ),
  term(
    'Perspective divide',
    'homogeneous divide; homogenising',
    'Dividing x, y and z by w (h in some books).',
  ),
  term('Projector', 'projection line; viewing ray', 'The line that carries a point to its image.'),
  term('Up vector', 'view up vector (VUV)', 'A direction that is to appear upright in the picture.'),
  term(
    'View plane',
    'image plane; projection plane; picture plane',
    'The plane on which the picture is formed.',
  ),
  term(
    'View reference point',
    'VRP; viewing origin',
    'The origin of view coordinates. In the graphics APIs it is the eye.',
  ),
  term(
    'View space',
    'eye space; camera space; viewing coordinates',
    'Coordinates along the camera’s own axes.',
  ),
  term('View volume', 'frustum (in perspective); viewing volume', 'The region that the camera can see.'),
  term('Viewport', 'drawing area', 'The rectangle of pixels that the picture is stretched over.'),
  term(
    'Window',
    'clipping window; view plane window',
    'The rectangle on the view plane that becomes the picture. Not a window on the desktop.',
  ),
  term(
    'Window coordinates',
    'pixel coordinates; framebuffer coordinates; screen space',
    'Pixels counted from a corner of the program’s own drawing surface. Strictly, screen coordinates count from a corner of the monitor.',
  ),
  term('Z-fighting', 'depth fighting; stitching', 'Flicker where two surfaces get the same stored depth.'),
];
