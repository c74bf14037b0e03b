import { param, type FormRequest } from '../forms/request.js';

export type Query = Record<string, string | readonly string[] | undefined>;

/** The URL of a view or a file. Empty parameters are left out, but for those in a list. */
export function link({ basePath }: FormRequest, view: string, query: Query = {}): string {
  const search = new URLSearchParams();
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values || []].flat()) search.append(name, value);
  }
  return search.size > 0 ? `${basePath}/${view}?${search}` : `${basePath}/${view}`;
}

export function ownLink(request: FormRequest): string {
  const { id, context } = request;
  return (
    link(request, id === 'index' ? '' : encodeURIComponent(id)) + new URL(context.req.url).search
  );
}

/** The page in the parameter `back`, if it is one of the editor's. */
export function backLink(request: FormRequest): string {
  const [back, home] = [param(request, 'back'), link(request, '')];
  return back.startsWith(home) && /^[a-z-]*(\?[!-~]*)?$/.test(back.slice(home.length))
    ? back
    : home;
}
