title: KTR
