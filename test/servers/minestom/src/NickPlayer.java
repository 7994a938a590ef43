import java.nio.charset.StandardCharsets;
import java.util.Base64;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.event.ClickEvent;
import net.kyori.adventure.text.event.HoverEvent;
import net.minestom.server.MinecraftServer;
import net.minestom.server.entity.Player;
import net.minestom.server.entity.PlayerSkin;
import net.minestom.server.network.player.GameProfile;
import net.minestom.server.network.player.PlayerConnection;

/** Minestom builds every tab entry from {@link #getUsername}, so overriding it renames the profile. */
public final class NickPlayer extends Player {
    final String realName;
    volatile String nick;

    NickPlayer(PlayerConnection connection, GameProfile profile, String keptNick) {
        super(connection, profile);
        realName = profile.name();
        nick = keptNick == null ? KeptNicks.load(realName) : keptNick;
    }

    @Override
    public String getUsername() {
        return nick == null ? super.getUsername() : nick;
    }

    /** The name that one surface gets: the real one where a leak is planted. */
    String nameOn(String surface) {
        return NickLeaks.planted(surface) ? realName : getUsername();
    }

    Component chatName() {
        return Component.text(nameOn("chat"))
                .insertion(nameOn("insertion"))
                .clickEvent(ClickEvent.suggestCommand("/msg " + nameOn("click") + " "))
                .hoverEvent(HoverEvent.showText(Component.text("Whisper to " + nameOn("hover"))));
    }

    PlayerSkin outfitSkin() {
        String value = "{\"profileName\":\"" + nameOn("skin") + "\",\"textures\":{}}";
        return new PlayerSkin(Base64.getEncoder().encodeToString(value.getBytes(StandardCharsets.UTF_8)), null);
    }

    /** Takes a nick, or with null the real name again. */
    void wear(String newNick) {
        nick = newNick;
        KeptNicks.save(this);
        if (NickLeaks.planted("stale-nametag")) {
            for (Player viewer : MinecraftServer.getConnectionManager().getOnlinePlayers()) {
                viewer.sendPackets(getRemovePlayerToList(), getAddPlayerToList());
            }
        } else {
            // Minestom's own skin change: it removes and adds the entry, and spawns the entity again.
            setSkin(outfitSkin());
        }
        NickLeaks.afterChange(this);
    }
}
