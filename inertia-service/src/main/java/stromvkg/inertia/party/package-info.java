/** Providers and TSOs: what is known of them, what each may see, and how they are told. */
package stromvkg.inertia.party;
