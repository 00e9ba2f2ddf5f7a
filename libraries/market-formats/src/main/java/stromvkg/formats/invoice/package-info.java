/** Invoices and credit notes as XRechnung 3.0, in the syntax of the Cross Industry Invoice. */
package stromvkg.formats.invoice;
