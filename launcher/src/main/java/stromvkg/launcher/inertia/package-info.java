/** Momentanreserve on the command line: a year offline, the same year played through the service, and the demo's sample. */
package stromvkg.launcher.inertia;
