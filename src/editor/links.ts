import { param, type FormRequest } from '../forms/request.js';

export type Query = Record<string, string | readonly string[] | undefined>;

/** The URL of a view. Empty parameters are left out, but for those in a list. */
export function link(view: string, query: Query = {}): string {
  const search = new URLSearchParams();
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values || []].flat()) search.append(name, value);
  }
  return search.size > 0 ? `/${view}?${search}` : `/${view}`;
}

export function ownLink({ context }: FormRequest): string {
  const { pathname, search } = new URL(context.req.url);
  return pathname + search;
}

/** The page in the parameter `back`, if it is one of the editor's. */
export function backLink(request: FormRequest): string {
  const back = param(request, 'back');
  return /^\/[a-z-]*(\?[!-~]*)?$/.test(back) ? back : '/';
}
