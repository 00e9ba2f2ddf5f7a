/** Who may sign in: the embedded OIDC provider with its accounts and API credentials, or any external provider. */
package stromvkg.platform.identity;
