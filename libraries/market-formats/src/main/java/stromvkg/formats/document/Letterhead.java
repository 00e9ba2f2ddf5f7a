package stromvkg.formats.document;

import java.time.LocalDate;
import java.util.List;
import stromvkg.rules.market.Plant;
import stromvkg.rules.prequalification.Address;

/**
 * The head of every letter to a party.
 *
 * @param sender its name, then the lines of its address
 * @param specimen whether the letter comes from a simulated market, which its title then says
 */
public record Letterhead(List<String> sender, List<String> recipient, boolean specimen) {

    /** As a decision is addressed: at home, without the country. */
    public static List<String> addressOf(String name, Address address) {
        return fullAddressOf(name, address).stream()
                .filter(line -> !line.equals(Plant.GERMANY))
                .toList();
    }

    /** As an invoice is addressed. */
    public static List<String> fullAddressOf(String name, Address address) {
        return List.of(name, address.street(), address.postcode() + " " + address.city(), address.country());
    }

    public Letter begin(String title, LocalDate date) {
        return Letter.titled((specimen ? "Muster: " : "") + title, date)
                .from(sender.toArray(String[]::new))
                .to(recipient.toArray(String[]::new));
    }
}
