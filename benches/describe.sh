"$KONVOLUT" set p.konvolut --kind object dates=1950 record_type=Foto &&
    "$KONVOLUT" set p.konvolut --kind representation representation_type=Original
