/** The one front door: the gateway to the services, sign-in, notices and the portal. */
package stromvkg.platform;
