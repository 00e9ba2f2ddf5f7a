package stromvkg.auction.bid;

import java.time.LocalDate;

/**
 * § 83(1): a court's decision that a bid must be awarded.
 *
 * @param finalSince the day from which no appeal lies against it
 */
public record CourtOrder(String court, String fileNumber, LocalDate finalSince, String reasons) {}
