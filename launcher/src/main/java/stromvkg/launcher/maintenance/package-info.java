/** Commands on the data directory of a stopped platform: backup, restore and the rebuild of projections. */
package stromvkg.launcher.maintenance;
