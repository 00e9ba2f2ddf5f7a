package stromvkg.launcher.play;

import java.util.List;
import java.util.Map;
import stromvkg.formats.bank.BankAccount;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.Address;
import stromvkg.settlement.setup.Issuer;

/** Enters the organisations of a case of any kind, with placeholders for what a case does not say. */
public final class Parties {
    private Parties() {}

    public static void register(Stage stage, BidderId organisation, String name) {
        stage.bidder(organisation)
                .put("/api/v1/bidder", Placeholders.bidder(name))
                .ok();
    }

    /** The TSO's details for its invoices and credit notes. */
    public static void enterIssuer(Stage stage, ControlZone zone) {
        Issuer issuer = new Issuer(
                zone.operator() + " (Beispieldaten)",
                new Address("Platzhalterweg 1", "00000", "Beispielstadt", "DE"),
                "DE000000000",
                "Abrechnung",
                "+49 000 0000",
                "abrechnung@" + zone.code() + ".example",
                account(zone).iban(),
                "XXXXDEXXXXX",
                Map.of());
        stage.tso(zone, 1).put("/api/v1/backoffice/settlement/issuer", issuer).ok();
    }

    static BankAccount account(ControlZone zone) {
        return BankAccount.sample(
                zone.operator(), 7400 + List.of(ControlZone.values()).indexOf(zone));
    }
}
