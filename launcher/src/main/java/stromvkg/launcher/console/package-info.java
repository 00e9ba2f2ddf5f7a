/** What all commands share: the terminal, tables for people, and failures that need no stack trace. */
package stromvkg.launcher.console;
