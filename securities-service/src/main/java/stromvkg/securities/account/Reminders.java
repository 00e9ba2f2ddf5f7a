package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import stromvkg.chassis.notice.Notices;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.formats.document.German;
import stromvkg.rules.market.BidId;

/** Tells a party's calendar what it has to give and by when, whenever that changes. */
record Reminders(Notices notices) {
    private record Duty(Party party, Wording text, String section, LocalDate dueOn) {}

    void update(Optional<Dues> before, Dues after) {
        Map<String, Duty> announced = before.map(Reminders::duties).orElse(Map.of());
        Map<String, Duty> open = duties(after);
        announced.keySet().stream().filter(key -> !open.containsKey(key)).forEach(notices::ended);
        open.forEach((key, duty) -> {
            if (!duty.equals(announced.get(key))) {
                notices.due(
                        key,
                        duty.party(),
                        duty.text(),
                        duty.section(),
                        duty.dueOn(),
                        BidSecurities.resource(after.dossier().bid));
            }
        });
    }

    private static Map<String, Duty> duties(Dues dues) {
        Map<String, Duty> duties = new TreeMap<>();
        if (dues.dossier().terms().isPresent()) {
            BidId bid = dues.dossier().bid;
            dues.purposes().stream()
                    .map(purpose -> Position.of(dues, purpose, null))
                    .filter(position -> position.status().isDuty())
                    .forEach(position -> duties.put(
                            bid + "/" + position.purpose().code(),
                            new Duty(
                                    Party.of(dues.terms().bidder()),
                                    text(bid, position),
                                    position.section(),
                                    position.due().day())));
        }
        return duties;
    }

    private static Wording text(BidId bid, Position position) {
        Wording verb = switch (position.status()) {
            case TOP_UP_DUE -> new Wording("unverzüglich ergänzen", "Top up without delay");
            case REPLACEMENT_DUE ->
                new Wording("wegen Insolvenz des Bürgen ersetzen", "The guarantor is insolvent. Replace");
            case TAKEOVER_DUE ->
                new Wording("anstelle des Vorgängers leisten", "In place of your predecessor, provide");
            default -> new Wording("leisten", "Provide");
        };
        LocalDate safe = position.due().withSaturdays();
        boolean earlier = safe.isBefore(position.due().day());
        return new Wording(
                "%s für %s %s: %s an %s, Verwendungszweck %s.%s"
                        .formatted(
                                position.purpose().german(),
                                bid,
                                verb.de(),
                                German.money(position.outstanding()),
                                position.holder().title(),
                                position.reference().spaced(),
                                earlier
                                        ? " Zählen Samstage und Landesfeiertage mit, endet die Frist schon am "
                                                + German.date(safe) + "."
                                        : ""),
                "%s the %s for %s: %s EUR to %s, reference %s.%s"
                        .formatted(
                                verb.en(),
                                position.purpose().english(),
                                bid,
                                position.outstanding(),
                                position.holder().title(),
                                position.reference().spaced(),
                                earlier
                                        ? " If Saturdays and state holidays count, the period ends on " + safe + "."
                                        : ""));
    }
}
