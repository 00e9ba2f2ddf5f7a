/** The pages of Momentanreserve, for providers, TSOs, their supervisors and the public. */
package stromvkg.platform.portal.inertia;
