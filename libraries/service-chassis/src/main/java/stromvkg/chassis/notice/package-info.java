/** How a service tells parties of decisions and of their duties. */
package stromvkg.chassis.notice;
