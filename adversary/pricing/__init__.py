"""Find good pricings by linear programs (LPs), and round the solutions into tables that the checker can prove."""
