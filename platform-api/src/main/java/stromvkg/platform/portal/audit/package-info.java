/** The event history of any object, and the state of the services. */
package stromvkg.platform.portal.audit;
