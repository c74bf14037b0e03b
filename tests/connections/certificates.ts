import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const AUTHORITY = `[ca]
default_ca = own
[own]
database = index.txt
default_md = sha256
default_crl_days = 2
certificate = root.crt
private_key = root.key
`;

/** Two authorities, a server for the name localhost, a client, and lists of revocations. */
export function makeCertificates(folder: string): void {
  const openssl = (command: string) =>
    execFileSync('openssl', command.split(' '), { cwd: folder, stdio: 'pipe' });
  const issue = (name: string, subject: string, more = '') =>
    openssl(
      `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -keyout ${name}.key -out ${name}.crt -subj /CN=${subject}${more}`,
    );
  const signed = ' -CA root.crt -CAkey root.key';
  issue('root', 'root');
  issue('other', 'other');
  // As in many a self-signed certificate, the address stands only as the common name.
  issue('server', '127.0.0.1', `${signed} -addext subjectAltName=DNS:localhost`);
  issue('client', 'certified', signed);
  openssl('pkey -in client.key -aes128 -passout pass:sesame -out locked.key');
  copyFileSync(join(folder, 'client.key'), join(folder, 'exposed.key'));
  chmodSync(join(folder, 'exposed.key'), 0o644);

  writeFileSync(join(folder, 'ca.conf'), AUTHORITY);
  writeFileSync(join(folder, 'index.txt'), '');
  openssl('ca -config ca.conf -gencrl -out empty.crl');
  openssl('ca -config ca.conf -revoke server.crt');
  mkdirSync(join(folder, 'lists'));
  openssl('ca -config ca.conf -gencrl -out lists/revoked.crl');
  openssl('rehash lists');
}
