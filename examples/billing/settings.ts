// PORT chooses the port, OPENAPI the document's version, and ERRORS=plain the framework's usual body for an error.
const { PORT = '3000', OPENAPI = '3.1.0', ERRORS } = process.env;

export const port = Number(PORT);
export const openapi = OPENAPI;
export const info = { title: 'Billing', version: '1' };

export const options = {
  problemDetails: ERRORS !== 'plain',
  checkResponses: true,
  // A real application takes the roles from the user that it has authenticated, and never from a header.
  audience: ({ headers }: { headers: Record<string, unknown> }) =>
    headers['x-demo-role'] === 'admin' ? ['admin'] : [],
};
