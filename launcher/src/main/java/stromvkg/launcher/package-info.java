/** The command line. Each command has a package of its own. */
package stromvkg.launcher;
