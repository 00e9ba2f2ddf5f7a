package stromvkg.auction.transfer;

import java.time.LocalDate;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.obligation.TransferProcedure;

/** § 60(4): a document of an application. The other party sees that it is there, and cannot open it. */
public record TransferDocument(String sha256, TransferProcedure.Proof kind, String name, BidderId from, LocalDate on) {}
