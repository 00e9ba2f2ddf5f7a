/** The API reference, drawn from the OpenAPI document. */
package stromvkg.platform.portal.reference;
