import { randomBytes } from 'node:crypto';
import { Command, Option } from 'commander';
import { dataOption } from './options.ts';

interface Options {
  name: string;
  role: string;
  data?: string;
  json?: boolean;
}

async function add(login: string, { name, role, json, ...where }: Options): Promise<void> {
  const { addStaff, identity, newStaff, openIdentityStore } = await import('@portal/identity');
  const { parseArguments, withStorage } = await import('../portal/operator.ts');
  // Made here, so that no password passes through a shell's history.
  const password = randomBytes(15).toString('base64url');
  const staff = parseArguments(newStaff, { login, name, role, password });
  const id = await withStorage(identity, where, (base) => addStaff(openIdentityStore(base), staff));
  console.log(
    json
      ? JSON.stringify({ id, login: staff.login, password })
      : `Added ${staff.name} as ${role}. Login: ${staff.login}. Password, shown only now: ${password}`,
  );
}

export function staffCommand(): Command {
  const command = new Command('staff').description("the tax office's staff");
  command
    .command('add')
    .description('add a clerk or a minister, and print their first password')
    .argument('<login>', 'letters and digits')
    .requiredOption('--name <name>', 'as others will see it')
    .addOption(new Option('--role <role>').choices(['clerk', 'minister']).default('clerk'))
    .addOption(dataOption())
    .option('--json', 'print {id, login, password}')
    .action(add);
  return command;
}
