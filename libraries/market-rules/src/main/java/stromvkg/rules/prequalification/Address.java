package stromvkg.rules.prequalification;

/**
 * A postal address.
 *
 * @param country an ISO 3166 code
 */
public record Address(String street, String postcode, String city, String country) {
    public String oneLine() {
        return street + ", " + postcode + " " + city + ", " + country;
    }
}
