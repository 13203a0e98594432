import { describeApi, type Mode, routesIn, type Service } from '@portal/platform';
import { gatewayRoutes } from './routes.ts';

const description = `A self-hostable tax portal after the Polish regulation Dz. U. 2015 poz. 2286. It is not a government service.

Sign in with \`POST /sessions\` and send the token as \`Authorization: Bearer\`. Errors are RFC 9457 problems, in Polish or English by \`Accept-Language\`.`;

/** The merged OpenAPI of the gateway and these services. */
export function describePortal(mode: Mode, services: readonly Pick<Service, 'name' | 'routes' | 'tokens'>[]): object {
  const sections = [...services, { name: 'portal', routes: gatewayRoutes }];
  return describeApi(
    sections.map((section) => ({ ...section, routes: routesIn(mode, section.routes) })),
    { title: 'portal-podatkowy', description },
  );
}
