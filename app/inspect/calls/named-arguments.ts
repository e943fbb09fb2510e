// C# writes `zNear: 1` and Python `near=1`, in any order.
import { InputError } from '../../math/input-error';
import type { Site } from './site';
import type { Call } from './table';
import { excerpt, type Token } from './tokens';

const nameOf = ([name, mark]: readonly Token[]): string | undefined =>
  name?.kind === 'name' && /^[:=]$/.test(mark?.text ?? '') ? name.text : undefined;

const parameterFor = (name: string): string =>
  name
    .toLowerCase()
    .replaceAll('_', '')
    .replace(/^z|(?:z|val|ratio)$/g, '')
    .replace(/^fov$/, 'fovy');

/** The arguments without their names, in the order of the call's parameters. */
export function inParameterOrder(list: Site['arguments'], { name, parameters }: Call): Site['arguments'] {
  const ordered: (readonly Token[])[] = [];
  for (const [position, tokens] of list.entries()) {
    const given = nameOf(tokens);
    const place = given ? parameters.findIndex((each) => each === parameterFor(given)) : position;
    if (place < 0 || place >= list.length || ordered[place])
      throw new InputError(
        `“${excerpt(given ?? tokens[0]?.text ?? '')}” has no place among the arguments of ${name}. They are ${parameters.join(', ')}, each given once.`,
      );
    ordered[place] = given ? tokens.slice(2) : tokens;
  }
  return ordered;
}
