/** Passes API requests to the service that has the route, and answers for all services together. */
package stromvkg.platform.gateway;
