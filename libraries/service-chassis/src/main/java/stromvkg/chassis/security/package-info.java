/** Guarantee 7: every service checks the token itself, and each area of the API is for certain roles. */
package stromvkg.chassis.security;
