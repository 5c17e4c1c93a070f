/** Following the client's settings. */
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";

export const configuration: Family = (server) => {
  const { client } = server;
  const { workspace } = client.capabilities;

  function fetch(): void {
    client.request("workspace/configuration", { items: [{ section: "rust-analyzer" }] }).then((sections) => {
      if (Array.isArray(sections) && sections[0]) server.configure(sections[0]);
    });
  }

  return {
    notifications: {
      initialized() {
        if (workspace?.didChangeConfiguration?.dynamicRegistration) {
          const registration = { id: "settings", method: "workspace/didChangeConfiguration" };
          client.request("client/registerCapability", { registrations: [registration] });
        }
        if (workspace?.configuration) fetch();
      },

      "workspace/didChangeConfiguration"({ settings }: lsp.DidChangeConfigurationParams) {
        if (workspace?.configuration) fetch();
        else if (settings) server.configure(settings);
      },
    },
  };
};
