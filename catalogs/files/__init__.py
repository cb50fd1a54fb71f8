"""CSV and XLSX files, as people save them. Catalogue imports and batches share this. No Django."""
