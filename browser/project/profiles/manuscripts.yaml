title: المخطوطات
language: ar
elements:
  - label: العنوان
    definition: اسم المخطوطة.
    obligation: required
  - label: الناسخ
    obligation: optional
