package stromvkg.platform.identity;

import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.web.authentication.WebAuthenticationDetails;

/** Checks an address and a password, within the {@link Throttle}'s limits. An unknown address fails like a wrong password. */
final class PasswordSignIn implements AuthenticationProvider {
    private final DaoAuthenticationProvider passwords;
    private final Throttle throttle;

    PasswordSignIn(Accounts accounts, Throttle throttle) {
        this.throttle = throttle;
        passwords = new DaoAuthenticationProvider(email -> accounts.withEmail(email)
                .flatMap(account -> accounts.passwordHash(account.id())
                        .map(hash ->
                                User.withUsername(account.id()).password(hash).build()))
                .orElseThrow(() -> new UsernameNotFoundException("No such active account")));
        passwords.setPasswordEncoder(Passwords.ENCODER);
    }

    @Override
    public @Nullable Authentication authenticate(Authentication attempt) {
        String email = NewAccount.normalised(attempt.getName());
        String address =
                attempt.getDetails() instanceof WebAuthenticationDetails web ? web.getRemoteAddress() : "unknown";
        if (!throttle.admits(email, address)) {
            throw new LockedException("Too many attempts");
        }
        Authentication person = passwords.authenticate(attempt);
        throttle.succeeded(email, address);
        return person;
    }

    @Override
    public boolean supports(Class<?> type) {
        return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
    }
}
