export interface HttpResponse {
  status: number;
  header(name: string): string | undefined;
  /** Each Set-Cookie header. They cannot be joined as other headers can. */
  cookies: string[];
  body: Buffer;
}
