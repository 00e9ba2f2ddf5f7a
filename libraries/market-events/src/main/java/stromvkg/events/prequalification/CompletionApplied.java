package stromvkg.events.prequalification;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/**
 * § 61: the holder of an award has applied for completion, or has added to its application.
 *
 * @param on the day of this submission
 * @param operatingEvidenceDeferred whether operating evidence is still to follow under § 61(2) sentence 2; the § 44
 *     security may then follow with it
 */
@EventType("prequalification.completion-applied")
public record CompletionApplied(BidId bid, BidderId bidder, LocalDate on, boolean operatingEvidenceDeferred)
        implements MarketEvent {}
