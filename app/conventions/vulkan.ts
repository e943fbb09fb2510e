import { graphicsApi } from './graphics-api';
import { WEBGPU } from './webgpu';

export const vulkan = graphicsApi({
  ...WEBGPU,
  id: 'vulkan',
  name: 'Vulkan',
  fullName: 'Vulkan',
  tellTale: 'Depth runs 0 to 1, and the whole second row is negated.',
  ndcY: 'down',
});
