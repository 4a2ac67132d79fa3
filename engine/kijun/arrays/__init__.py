"""Values over many designs and depths, with the marks that travel with them."""
