import 'emergency-address-widget/style.css';

export const metadata = { title: 'Next.js portal' };

export default function Layout({ children }) {
  return (
    <html lang="es">
      <body>{children}</body>
    </html>
  );
}
