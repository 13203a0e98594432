import { Command } from 'commander';
import { dataOption } from './options.ts';

export function migrateCommand(): Command {
  return new Command('migrate')
    .description("bring the services' schemas up to date; each service also does this when it starts")
    .option('--only <names>', 'only these services, for a role that reaches only its own schema', (typed) =>
      typed.split(','),
    )
    .addOption(dataOption())
    .action(async ({ only, data }: { only?: string[]; data?: string }) => {
      const [{ forEachService }, { servicesNamed }] = await Promise.all([
        import('../portal/operator.ts'),
        import('../portal/services.ts'),
      ]);
      await forEachService(servicesNamed(only), { data }, async (name) => console.log(`${name} is up to date`));
    });
}
