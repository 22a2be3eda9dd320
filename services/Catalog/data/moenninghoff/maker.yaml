title: Mönninghoff
