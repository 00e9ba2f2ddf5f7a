/** What every API route gets: the token check, limits, one idempotent transaction per write, and problem replies. */
package stromvkg.chassis.web;
