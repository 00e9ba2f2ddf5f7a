/**
 * The API as Java: an interface for each group of routes, and the records that the routes themselves take and answer. A
 * path is relative to the caller's area, such as {@code /api/v1/backoffice}.
 */
package stromvkg.api;
