/** The pages of settlement: documents with their derivations, exposure, and the TSO's runs, payments and reports. */
package stromvkg.platform.portal.settlement;
