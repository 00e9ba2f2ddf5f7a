/** Tables from CSV and XLSX, whatever their encoding, separator and notation. */
package stromvkg.formats.table;
