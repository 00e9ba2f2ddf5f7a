/** The generated sample market of {@code up --demo}. Every name and figure in it is made up. */
package stromvkg.launcher.demo;
