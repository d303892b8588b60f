import type { Markdown } from '../../text/markdown';

const LABEL =
  /standards\\?[_ ](?:considered|applied)|conflicts\\?[_ ]detected|waivers\\?[_ ]required|evidence\\?[_ ]obligations/gi;
/** A control that was merely considered binds nothing. */
const BINDING = /applied|required/i;

/** The words after `standards_applied` and `waivers_required`, in a list or a table. The ids of controls are among them. */
export function bindingWordsIn(markdown: Markdown): string[] {
  const section = markdown.section('standards traceability');
  if (!section) return [];
  const text = withoutComments(markdown.file.slice(section.body));
  const labels = [...text.matchAll(LABEL)];
  return labels.flatMap((label, index) => {
    if (!BINDING.test(label[0])) return [];
    const value = text.slice(label.index + label[0].length, labels[index + 1]?.index);
    return value.replaceAll('\\', '').match(/[\p{L}\d]+(?:[-_./:][\p{L}\d]+)*/gu) ?? [];
  });
}

function withoutComments(text: string): string {
  const [opening = '', ...commented] = text.split('<!--');
  return [opening, ...commented.map((part) => part.split('-->').slice(1).join(' '))].join(' ');
}
