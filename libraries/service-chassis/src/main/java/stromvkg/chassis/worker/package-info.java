/** Background loops that never skip work: they try again, and their failures show in health and metrics. */
package stromvkg.chassis.worker;
