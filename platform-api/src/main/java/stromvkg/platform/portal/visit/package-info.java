/** What a page knows of its request: who asks, in which language, and how to call the API for them. */
package stromvkg.platform.portal.visit;
