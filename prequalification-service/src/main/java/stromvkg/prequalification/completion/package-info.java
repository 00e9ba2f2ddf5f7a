/** §§ 61 to 63: the completion of a provisional prequalification, on which the rights of an award depend. */
package stromvkg.prequalification.completion;
