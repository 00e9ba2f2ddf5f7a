/** The routes that every service has: its progress, its clock, its event history and the rebuild of its views. */
package stromvkg.chassis.operations;
